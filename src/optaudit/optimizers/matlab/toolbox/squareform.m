function square = squareform(distances)
  % The symmetric matrix of what pdist gives.
  square = zeros(ceil(sqrt(2 * numel(distances))));
  square(tril(true(rows(square)), -1)) = distances;
  square = square + square';
end
