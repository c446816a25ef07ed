class Main {
  f() : Object { };                      -- error: expected an expression -- hint: cannot be empty
  g() : Object { { } };                  -- error: expected an expression -- hint: cannot be empty
  h() : Object { f(1,) };                -- error: expected an expression, but found `)`
  i(a : Int,) : Object { 0 };            -- error: expected a name, but found `)`
  main() : Object { case 1 of esac };    -- error: expected a name, but found `esac`
};
