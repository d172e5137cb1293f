function y = optaudit_objective(x, varargin)
  % The value of a point, or of each row or column of a matrix. Further arguments are ignored.
  persistent from_python to_python dim
  if numel(x) == dim && isreal(x)
    fwrite(to_python, [dim; x(:)], 'double');
    fflush(to_python);
    y = fread(from_python, 1, 'double');
    if y == y
      return
    end
  elseif isempty(x) && nargin > 1 && strcmp(varargin{1}, 'connect')
    mlock();
    if nargin == 4
      [from_python, to_python] = varargin{2:3};
    else
      dim = varargin{2};
    end
    return
  else
    by_rows = columns(x) == dim;
    if ~ismatrix(x) || isempty(x) || ~(by_rows || rows(x) == dim)
      error('it asked for the value of a %d by %d array, but a point has %d coordinates', ...
            rows(x), columns(x), dim);
    end
    x = double(x);
    x(imag(x) ~= 0) = NaN;
    if by_rows
      x = x.';
    end
    fwrite(to_python, [numel(x); real(x(:))], 'double');
    fflush(to_python);
    y = fread(from_python, columns(x), 'double');
    if ~by_rows
      y = y';
    end
    if y == y
      return
    end
  end
  error('optaudit:spent', 'the budget of evaluations is spent');
end
