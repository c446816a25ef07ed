class Faulty { n : Int <- "text"; };
