function r = unidrnd(n, varargin)
  % Whole numbers from 1 to n.
  r = ceil(n .* rand(optaudit_size(n, varargin)));
end
