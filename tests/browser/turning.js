// What the tests of turning a crowded solid share between Chromium and WebKit.

export const CROWDED = "A=1,1,1,1,1;0,1,2,3,4&b=16,30&c=2,7,1,8,3";

/**
 * Runs in the page. The share of the pixels in which two PNGs, in base64, differ plainly. A shift by
 * less than a pixel does not count: WebKit puts a canvas on whole pixels, and an SVG between them.
 */
export async function differingShare(...pictures) {
  const pixelsOf = async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const pen = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height }).getContext("2d");
    pen.drawImage(image, 0, 0);
    return pen.getImageData(0, 0, image.width, image.height);
  };
  const [first, second] = await Promise.all(pictures.map(pixelsOf));
  const near = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((right) => 4 * (down * first.width + right)));
  const differs = (at) => {
    if (Math.abs(first.data[at] - second.data[at]) <= 48) return false;
    const around = near.map((offset) => second.data[at + offset]);
    return first.data[at] < Math.min(...around) - 48 || first.data[at] > Math.max(...around) + 48;
  };
  let count = 0;
  for (let at = 0; at < first.data.length; at += 4) count += Number(differs(at) || differs(at + 1) || differs(at + 2));
  return count / (first.width * first.height);
}
