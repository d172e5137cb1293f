function r = normrnd(mu, sigma, varargin)
  % Normal numbers, or NaN where sigma is negative.
  sigma(sigma < 0) = NaN;
  r = mu + sigma .* randn(optaudit_size(mu + sigma, varargin));
end
