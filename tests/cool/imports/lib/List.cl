class List { origin() : String { "lib " }; };
