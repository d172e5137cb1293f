function optaudit_begin(seed, dim)
  % Forget what earlier runs left in global and persistent variables, and seed every generator.
  mlock();
  builtin('clear', '-global');
  builtin('clear', '-functions');
  fclose('all');
  generators = {@rand, @randn, @rande, @randg, @randp};
  for k = 1:numel(generators)
    generators{k}('state', [floor(seed / 65536); mod(seed, 65536); k]);
  end
  optaudit_objective([], 'connect', dim);
end
