// Sideloading needs desktop Excel, which exists only on Windows and Mac. Elsewhere the preview stands in for it.
require(["win32", "darwin"].includes(process.platform) ? "./sideload" : "./preview");
