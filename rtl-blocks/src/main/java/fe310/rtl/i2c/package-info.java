/** An I2C master. */
package fe310.rtl.i2c;
