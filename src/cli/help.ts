export const HELP = `Framewise teaches 3D transformations in the browser.

Usage:
  framewise [serve] [FILE|FOLDER] [--port N] [--host H]
      Serve the app and print its address, which opens FILE or the first scene in FOLDER.
      --port N   Listen on port N; 0 picks a free one.
      --host H   Listen on H instead of 127.0.0.1.

  framewise eval FILE [--time S] [--track ID [--from left|right] [--progress P]]
      Print the scene's model matrices and pin values as JSON. FILE may be - for standard input.
      --time S   Run the scene for S seconds first.
      --track ID Track that sequence or camera, from the right unless told otherwise,
                 as far as P (0 to 1).

  framewise convert IN OUT
      Rewrite a scene in the format that OUT's extension names: .scene or .zip.
      Imported models come along: inside the .zip, or in scene_data beside the .scene.

  framewise --help | --version

FILE and IN are .scene files, or .zip files that hold one.

Exit status: 0 done, 1 bad input, 2 bad usage.`;
