export const EXAMPLES = {
  ezafe: "صدای باران روی سقف خانه قدیمی پدربزرگ را دوست دارم.",
  homographs: "کشتی به بندر رسید و تیم ملی کشتی از آن پیاده شد.",
  numbers: "قطار ساعت ۸:۳۰ روز ۱۴۰۳/۷/۱۵ با ۲۵۰ مسافر راه افتاد.",
  spoken: "نمیدونم کتابامو کجا گذاشتم، تو ندیدیشون؟",
  names: "خانم کوالچیک فایل PDF را با Zotero باز کرد.",
};

export const OPENING = [EXAMPLES.ezafe, EXAMPLES.homographs, EXAMPLES.names].join("\n");
