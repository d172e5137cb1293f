function r = random(name, varargin)
  % Numbers from a distribution that is named.
  known = {'normal', 'norm', @normrnd; 'uniform', 'unif', @unifrnd; 'exponential', 'exp', @exprnd
           'discrete uniform', 'unid', @unidrnd; 'lognormal', 'logn', @lognrnd; 'gamma', 'gam', @gamrnd
           'beta', 'beta', @betarnd; 't', 't', @trnd; 'poisson', 'poiss', @poissrnd; 'weibull', 'wbl', @wblrnd};
  row = find(any(strcmpi(name, known(:, 1:2)), 2));
  if isempty(row)
    error('random: the distribution %s is not supplied', name);
  end
  r = known{row, 3}(varargin{:});
end
