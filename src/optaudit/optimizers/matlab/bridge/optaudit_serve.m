function optaudit_serve(input_number, output_number)
  % Make runs until the input closes. octave.py describes the messages.
  mlock();
  warning('off', 'all');
  crash_dumps_octave_core(false);
  sighup_dumps_octave_core(false);
  sigterm_dumps_octave_core(false);
  from_python = fopen(sprintf('/dev/fd/%d', input_number), 'r');
  to_python = fopen(sprintf('/dev/fd/%d', output_number), 'w');
  optaudit_objective([], 'connect', from_python, to_python);
  home = fullfile(pwd(), 'program');
  addpath(home);
  send(to_python, -1);
  while true
    count = fread(from_python, 1, 'double');
    if isempty(count)
      return
    end
    code = char(fread(from_python, count, 'double')');
    try
      cd(home);
      tag = -2;
      content = numbers_in(outputs_of(code));
    catch failure
      tag = -3;
      content = double(report_of(failure));
    end
    send(to_python, [tag, numel(content), content]);
  end
end

function send(file, numbers)
  fwrite(file, numbers, 'double');
  fflush(file);
end

function outputs = outputs_of(optaudit_code)
  eval(optaudit_code);
end

function numbers = numbers_in(value)
  % Every vector of real numbers, after its length.
  numbers = [];
  if isstruct(value) && isscalar(value)
    numbers = numbers_in(struct2cell(value));
  elseif iscell(value)
    for k = 1:numel(value)
      numbers = [numbers, numbers_in(value{k})];
    end
  elseif isnumeric(value) && isreal(value) && isvector(value)
    numbers = [numel(value), full(double(value(:)'))];
  end
end

function text = report_of(failure)
  text = failure.message;
  for k = 1:numel(failure.stack)
    text = [text, char(0), failure.stack(k).file, char(0), sprintf('%d', failure.stack(k).line)];
  end
end
