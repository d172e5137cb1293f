function r = lognrnd(varargin)
  % Numbers whose logarithm is normal.
  r = exp(normrnd(varargin{:}));
end
