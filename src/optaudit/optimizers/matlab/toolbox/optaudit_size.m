function shape = optaudit_size(parameters, sizes)
  % The size of a sample: as given after the parameters, or else that of the parameters.
  if isempty(sizes)
    shape = size(parameters);
  else
    shape = [sizes{:}];
  end
end
