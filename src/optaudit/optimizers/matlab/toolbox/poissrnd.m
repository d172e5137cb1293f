function r = poissrnd(lambda, varargin)
  % Poisson numbers.
  r = randp(lambda + zeros(optaudit_size(lambda, varargin)));
end
