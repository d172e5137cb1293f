function r = gamrnd(shape, scale, varargin)
  % Numbers from a gamma distribution.
  r = scale .* randg(shape + zeros(optaudit_size(shape + scale, varargin)));
end
