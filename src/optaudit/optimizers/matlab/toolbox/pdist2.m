function distances = pdist2(x, y, metric)
  % The Euclidean distance from each row of x to each row of y.
  if nargin > 2 && ~strcmpi(metric, 'euclidean')
    error('pdist2: only the Euclidean distance is supplied');
  end
  distances = sqrt(sumsq(permute(x, [1, 3, 2]) - permute(y, [3, 1, 2]), 3));
end
