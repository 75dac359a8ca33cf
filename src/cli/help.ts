export const HELP = `Framewise teaches 3D transformations in the browser.

Usage:
  framewise [serve] [FILE|FOLDER] [--port N] [--host H] [--kiosk [--idle S] [--seconds S]]
      Serve the app and print its address, which opens FILE or the first scene in FOLDER.
      --port N     Listen on port N; 0 picks a free one.
      --host H     Listen on H instead of 127.0.0.1; 0.0.0.0 shares it with your network.
      --kiosk      Print the address that plays the scenes in a loop, for visitors to explore.
      --idle S     Count down to a reset S seconds after the last touch.
      --seconds S  Show a scene that has no stops for S seconds.

  framewise site [FILE|FOLDER] OUT
      Write the app, the scenes and their models to the folder OUT, for any web host.

  framewise eval FILE [--time S] [--track ID [--from left|right] [--progress P]]
      Print the scene's model matrices and pin values as JSON. FILE may be - for standard input.
      --time S     Run the scene for S seconds first.
      --track ID   Track that sequence or camera, from the right unless told otherwise,
                   as far as P (0 to 1).

  framewise convert IN OUT [--expand] [--lang CODE]
      Rewrite a scene in the format that OUT's extension names: .scene, .zip, .lua or .html.
      An .html file is a web page that plays the scene by itself, also from a disk.
      Imported models come along: inside the .zip or .html, or in scene_data beside the .scene.
      --expand     Write every copy of every group as plain nodes.
      --lang CODE  The language of a web page's buttons: en, cs, ru or uk.

  framewise --help | --version

FILE and IN are .scene files, or .zip files that hold one. eval and convert also run .lua scripts,
and read the scene out of an exported .html.

Exit status: 0 done, 1 bad input, 2 bad usage.`;
