`define WORDS 16
