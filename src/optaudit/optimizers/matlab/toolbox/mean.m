function y = mean(x, varargin)
  % With MATLAB's options. Octave's own is many times slower, and programs call it for every coordinate.
  if nargin == 1 && isrow(x)
    y = sum(x) / numel(x);
    return
  end
  is_word = cellfun('isclass', varargin, 'char');
  counted = ones(size(x));
  for word = varargin(is_word)
    if strcmp(word{1}, 'all')
      x = x(:);
      counted = counted(:);
    elseif strcmp(word{1}, 'omitnan')
      counted = double(~isnan(x));
      x(~counted) = 0;
    elseif ~any(strcmp(word{1}, {'includenan', 'default', 'double'}))
      error('mean: the option %s is not supplied', word{1});
    end
  end
  y = sum(x, varargin{~is_word}) ./ sum(counted, varargin{~is_word});
end
