Endless: Endless(Endless);
