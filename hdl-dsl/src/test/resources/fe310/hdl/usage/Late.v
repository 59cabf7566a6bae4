module Late;
endmodule
