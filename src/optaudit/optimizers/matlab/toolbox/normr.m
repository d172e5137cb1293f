function x = normr(x)
  % Scale each row to the length 1. A row of zeros gets equal elements.
  x(~any(x, 2), :) = 1;
  x = x ./ sqrt(sumsq(x, 2));
end
