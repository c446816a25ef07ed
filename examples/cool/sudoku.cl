-- Solves a sudoku by backtracking, with the extensions: arrays, array parameters and `break`.
class Main inherits IO {
  puzzle : String <-
    "4.1.9.7..6.8.3245...2.51698....87.2.9.7.24.1.....1.9...6...32..8..2.5169.4.1698..";

  fits(grid[] : Int, cell : Int, digit : Int) : Bool {
    let row : Int <- cell / 9, column : Int <- cell % 9, i : Int in {
      for (i <- 0; i < 9; i <- i + 1) loop
        let in_box : Int <- (row - row % 3 + i / 3) * 9 + column - column % 3 + i % 3 in
          if grid[row * 9 + i] = digit or grid[i * 9 + column] = digit or grid[in_box] = digit then
            break
          else
            0
          fi
      pool;
      i = 9;
    }
  };

  solve(grid[] : Int, cell : Int) : Bool {
    if cell >= 81 then
      true
    else if grid[cell] > 0 then
      solve(grid, cell + 1)
    else
      let digit : Int in {
        for (digit <- 1; digit <= 9; digit <- digit + 1) loop {
          if fits(grid, cell, digit) then grid[cell] <- digit else continue fi;
          if solve(grid, cell + 1) then break else grid[cell] <- 0 fi;
        } pool;
        digit <= 9;
      }
    fi fi
  };

  main() : Object {
    let grid : Int[81], cell : Int, digit : Int in {
      for (cell <- 0; cell < 81; cell <- cell + 1) loop
        for (digit <- 1; digit <= 9; digit <- digit + 1) loop
          if puzzle.substr(cell, 1) = ".123456789".substr(digit, 1) then
            grid[cell] <- digit
          else
            0
          fi
        pool
      pool;
      if solve(grid, 0) then
        for (cell <- 0; cell < 81; cell <- cell + 1) loop
          out_int(grid[cell]).out_string(if cell % 9 = 8 then "\n" else " " fi)
        pool
      else
        out_string("no solution\n")
      fi;
    }
  };
};
