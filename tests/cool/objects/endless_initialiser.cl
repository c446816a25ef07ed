class Main {
  again : Main <- new Main;
  main() : Object { 0 };
};
-- runtime error at 1: stack overflow
-- collect every: 100000
