class Main {
  main() : Object {
    1;  -- error: expected `}`, but found `;` -- hint: a method's body is one expression
    2;
  };
};
