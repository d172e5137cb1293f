function r = randc(varargin)
  % Uniform numbers between -0.5 and 0.5. No toolbox has this name, so its meaning is an assumption.
  r = rand(varargin{:}) - 0.5;
end
