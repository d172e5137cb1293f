function r = exprnd(mu, varargin)
  % Exponential numbers with the mean mu.
  r = mu .* rande(optaudit_size(mu, varargin));
end
