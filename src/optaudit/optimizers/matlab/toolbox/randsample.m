function y = randsample(population, k, replace, weights)
  % k of 1:n, or of the elements of a vector.
  if isscalar(population)
    population = (1:population)';
  end
  if nargin > 3
    edges = cumsum(weights(:)') / sum(weights);
    picks = 1 + sum(rand(k, 1) > edges(1:end - 1), 2);
  elseif nargin > 2 && replace
    picks = randi(numel(population), k, 1);
  else
    picks = randperm(numel(population), k);
  end
  y = population(picks);
end
