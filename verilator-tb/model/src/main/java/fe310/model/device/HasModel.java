package fe310.model.device;

/**
 * A block of your own that brings its model, so that every simulation of a chip with that block
 * checks it. The block's class implements this.
 */
@FunctionalInterface
public interface HasModel {
  /** Returns a new model each time, since each run has its own. It must describe no hardware. */
  Device newModel();
}
