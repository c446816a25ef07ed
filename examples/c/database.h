/* SQLite for programs. Most of its functions could be called as they are, but these give their
 * results through pointers to pointers, or take a callback. So each gets a line of C. */
#include <sqlite3.h>
#include <stdbool.h>
#include <stddef.h>

static inline sqlite3* database_open(const char* path) {
  sqlite3* database = NULL;
  sqlite3_open(path, &database);
  return database;
}

static inline sqlite3_stmt* database_prepare(sqlite3* database, const char* sql) {
  sqlite3_stmt* statement = NULL;
  sqlite3_prepare_v2(database, sql, -1, &statement, NULL);
  return statement;
}

/* A string is only lent for the call, so SQLite must copy it. */
static inline void database_bind(sqlite3_stmt* statement, int place, const char* text) {
  sqlite3_bind_text(statement, place, text, -1, SQLITE_TRANSIENT);
}

static inline const char* database_text(sqlite3_stmt* statement, int column) {
  return (const char*)sqlite3_column_text(statement, column);
}
