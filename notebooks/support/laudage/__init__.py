"""The examples and the case study of Laudagé and Sass, *PELVE from a regulatory perspective*."""
