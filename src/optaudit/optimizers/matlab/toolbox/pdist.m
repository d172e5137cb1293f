function distances = pdist(x, varargin)
  % The distances between the rows of x, in the order (2, 1), (3, 1), ..., (3, 2), ...
  square = pdist2(x, x, varargin{:});
  distances = square(tril(true(rows(x)), -1))';
end
