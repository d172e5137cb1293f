"""Find printed columns in the tables of other papers."""
