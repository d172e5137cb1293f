function r = betarnd(a, b, varargin)
  % Numbers from a beta distribution.
  one = ones(optaudit_size(a + b, varargin));
  first = randg(a .* one);
  r = first ./ (first + randg(b .* one));
end
