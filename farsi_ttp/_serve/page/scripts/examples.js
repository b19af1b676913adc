export const EXAMPLES = {
  ezafe: "حیاط بزرگ خانه قدیمی پدربزرگ را دوست دارم.",
  homographs: "چای را با شکر خورد و خدا را شکر کرد.",
  numbers: "قطار ساعت ۸:۳۰ روز ۱۴۰۳/۷/۱۵ با ۲۵۰ مسافر راه افتاد.",
  spoken: "نمیدونم کتابامو کجا گذاشتم، تو ندیدیشون؟",
  names: "خانم کوالچیک فایل PDF را با Zotero باز کرد.",
};

export const OPENING = [EXAMPLES.ezafe, EXAMPLES.homographs, EXAMPLES.names].join("\n");
