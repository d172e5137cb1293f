function r = randi(range, varargin)
  % Whole numbers up to a bound, or between two. Octave's own is many times slower.
  if nargin > 1 && ischar(varargin{end})
    r = cast(randi(range, varargin{1:end - 1}), varargin{end});
    return
  end
  low = 1;
  high = range(end);
  if numel(range) == 2
    low = range(1);
  end
  if high < low || any(mod(range, 1))
    error('randi: the bounds must be whole numbers, and the lower not above the upper');
  end
  r = low + floor((high - low + 1) * rand(varargin{:}));
end
