function r = wblrnd(scale, shape, varargin)
  % Weibull numbers.
  r = scale .* rande(optaudit_size(scale + shape, varargin)) .^ (1 ./ shape);
end
