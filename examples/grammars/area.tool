program Area {
    println(new Room().walls(5, 4, 3));
}

class Room {
    def walls(long: Int, wide: Int, high: Int): Int = {
        var door: Int;
        door = 2;
        return 2 * (long + wide) * high - door * 2;
    }
}
