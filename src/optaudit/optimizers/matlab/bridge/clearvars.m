function clearvars(varargin)
  % As clear.m beside it.
  evalin('caller', ['clear(', strjoin(strcat('''', varargin, ''''), ', '), ');']);
end
