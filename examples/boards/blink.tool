// Blinks the board's light, once a second.
program Blink {
    while (true) do(new Board().led(true).sleep(500).led(false).sleep(500));
}
