/** The whole computer, running, with the test cards beside it. */
export const FREE_BENCH = `
  setup computer
  plug generator
  plug display
  plug cassette
  power on
  wait 100ms
  type " "
  until "KMD >"
`;
