function status = fclose(file)
  % `fclose all` leaves the pipes to Python open.
  status = 0;
  if ~ischar(file)
    status = builtin('fclose', file);
    return
  end
  for other = fopen('all')'
    if ~strncmp(fopen(other), '/dev/fd/', 8)
      builtin('fclose', other);
    end
  end
end
