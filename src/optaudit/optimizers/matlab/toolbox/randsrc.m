function r = randsrc(m, n, alphabet)
  % An m by n matrix of symbols, by default -1 and 1. A second row of the alphabet has their chances.
  if nargin < 1, m = 1; end
  if nargin < 2, n = m; end
  if nargin < 3, alphabet = [-1, 1]; end
  weights = ones(1, columns(alphabet));
  if rows(alphabet) == 2
    weights = alphabet(2, :);
  end
  r = reshape(alphabet(1, randsample(columns(alphabet), m * n, true, weights)), m, n);
end
