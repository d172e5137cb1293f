function r = unifrnd(a, b, varargin)
  % Uniform numbers between a and b, or NaN where a is above b.
  r = a + (b - a) .* rand(optaudit_size(a + b, varargin));
  if any(a(:) > b(:))
    r((a > b) & true(size(r))) = NaN;
  end
end
