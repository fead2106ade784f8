<!-- @component A 5¼-inch diskette from its label side: 200 square, its hub at the origin. -->
<path class="jacket" d="M-100 -100H100V-55H94V-45H100V100H-100Z" />
<rect class="label" x="-90" y="-91" width="130" height="44" rx="3" />
<path class="ruling" d="M-81 -76H31M-81 -61H31" />
<circle class="disc" r="30" />
<circle class="ring" r="24" />
<circle class="hole" r="21.5" />
<circle class="disc" cx="38" cy="10" r="5" />
<circle class="hole" cx="38" cy="10" r="2" />
<rect class="disc" x="-9.5" y="42" width="19" height="53" rx="9.5" />
<path class="hole" d="M-22 100.5a3 3 0 0 1 6 0M16 100.5a3 3 0 0 1 6 0" />

<style>
  path,
  rect,
  circle {
    stroke: none;
  }

  .jacket {
    fill: #2b2f33;
  }

  .label {
    fill: #f6f1df;
  }

  .ruling {
    stroke: #b9b29a;
  }

  .disc {
    fill: #946039;
  }

  .ring {
    fill: #d8cdb8;
  }

  .hole {
    fill: var(--card);
  }
</style>
