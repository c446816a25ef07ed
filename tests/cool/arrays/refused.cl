class Main {
  cells : Int[true];               -- error: the size of an array must be `Int`
  n : Int;
  take(a[] : Object) : Int { 0 };
  main() : Object { {
    cells;                         -- error: a whole array cannot be used as a value
    cells.copy();                  -- error: a whole array cannot be used as a value
    self.cells <- 1;               -- error: a whole array cannot be assigned
    n[0];                          -- error: only an array can be indexed, but this is `Int`
    cells["0"];                    -- error: an index must be `Int`
    cells[0] <- "";                -- error: an element of this array must be `Int`
    take(cells);                   -- error: must be `Object[]`, but this is `Int[]`
    take(self);                    -- error: must be `Object[]`, but this is `SELF_TYPE`
    take({ cells; });              -- error: a whole array cannot be used as a value
  } };
};
