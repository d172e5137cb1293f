function r = trnd(freedom, varargin)
  % Numbers from Student's t distribution.
  freedom = freedom + zeros(optaudit_size(freedom, varargin));
  r = randn(size(freedom)) ./ sqrt(2 * randg(freedom / 2) ./ freedom);
end
