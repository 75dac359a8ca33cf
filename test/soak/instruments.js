/**
 * Runs in the page before the app. It gives the app's own clock frames by hand, from a time of
 * `startMs`, and counts WebGL objects.
 */
export function installInstruments(startMs) {
  let now = startMs;
  let callbacks = new Map();
  let lastId = 0;
  performance.now = () => now;
  window.requestAnimationFrame = (callback) => {
    callbacks.set(++lastId, callback);
    return lastId;
  };
  window.cancelAnimationFrame = (id) => callbacks.delete(id);

  const { prototype } = WebGL2RenderingContext;
  const alive = {};
  for (const kind of [
    "Texture",
    "Buffer",
    "Framebuffer",
    "Renderbuffer",
    "VertexArray",
    "Program",
  ]) {
    const objects = new Map();
    alive[kind] = objects;
    const { [`create${kind}`]: create, [`delete${kind}`]: remove } = prototype;
    prototype[`create${kind}`] = function () {
      const object = create.call(this);
      objects.set(object, this);
      return object;
    };
    prototype[`delete${kind}`] = function (object) {
      objects.delete(object);
      remove.call(this, object);
    };
  }

  function count(...kinds) {
    for (const objects of Object.values(alive)) {
      for (const [object, gl] of objects) if (gl.isContextLost()) objects.delete(object);
    }
    return kinds.reduce((sum, kind) => sum + alive[kind].size, 0);
  }

  window.soak = {
    frame() {
      now += 1000 / 60;
      const due = callbacks;
      callbacks = new Map();
      for (const callback of due.values()) callback(now);
    },
    measure: () => ({
      drawCalls: window.drawCalls,
      entities: Object.keys(window.framewise.scene.snapshot().outputs).length,
      textures: count("Texture"),
      buffers: count("Buffer"),
      otherGl: count("Framebuffer", "Renderbuffer", "VertexArray", "Program"),
    }),
  };
}
