-- Reads students' marks into an SQLite database, and ranks the students by their averages.
-- Each entry is a name on one line and a mark on the next.
--
--     cool2c --run gradebook.cl database.h sqlite3.h -lsqlite3 < gradebook.in

class Main inherits IO {
  helper : Database <- new Database;
  sql : Sqlite3 <- new Sqlite3;
  book : CSqlite3 <- helper.open(":memory:");

  prepare(text : String) : Sqlite3Stmt {
    let statement : Sqlite3Stmt <- helper.prepare(book, text) in {
      if isvoid statement then out_string(sql.errmsg(book).concat("\n")).abort() else 0 fi;
      statement;
    }
  };

  read_marks(insert : Sqlite3Stmt) : Int {
    let name : String <- in_string() in {
      while 0 < name.length() loop {
        helper.bind(insert, 1, name);
        sql.bind_int(insert, 2, in_int());
        sql.step(insert);
        sql.reset(insert);
        name <- in_string();
      } pool;
      sql.finalize(insert);
    }
  };

  -- Runs a statement, and prints the rows that it gives.
  run(statement : Sqlite3Stmt) : Int {
    let column : Int in {
      while sql.step(statement) = sql.sqlite_row() loop {
        for (column <- 0; column < sql.column_count(statement); column <- column + 1) loop
          out_string(if column = 0 then "" else "\t" fi).out_string(helper.text(statement, column))
        pool;
        out_string("\n");
      } pool;
      sql.finalize(statement);
    }
  };

  main() : Object {
    {
      run(prepare("CREATE TABLE marks (name TEXT, mark INTEGER)"));
      read_marks(prepare("INSERT INTO marks VALUES (?, ?)"));
      run(prepare("SELECT name, count(*), avg(mark) FROM marks GROUP BY 1 ORDER BY 3 DESC"));
      sql.close(book);
    }
  };
};
