function clear(varargin)
  % Clears only variables that are named. `clear all` would take away the program's own arguments.
  names = setdiff(varargin, {'all', 'classes', 'functions', 'global', 'mex', 'variables'});
  if ~isempty(names) && ~any(strncmp(names, '-', 1))
    evalin('caller', ['builtin(''clear''', sprintf(', ''%s''', varargin{:}), ');']);
  end
end
